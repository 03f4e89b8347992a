// One thread of a C litmus test.
grammar CThread;

thread : NAME '(' (parameter (',' parameter)*)? ')' block EOF;
parameter : type stars NAME;
type : TYPE+;
stars : (STAR TYPE*)*;

block : '{' (statement | ASSERTION)* '}';
statement
  : block                                                                   # blockStatement
  | type declarator (',' declarator)* ';'                                   # declarationStatement
  | 'if' '(' expression ')' statement ('else' statement)?                   # ifStatement
  | 'while' '(' expression ')' statement                                    # whileStatement
  | 'do' statement 'while' '(' expression ')' ';'                           # doStatement
  | 'for' '(' statement test=expression? ';' step=expression? ')' statement # forStatement
  | word=('break' | 'continue') ';'                                         # jumpStatement
  | kind=('atomic' | 'atomic_noexcept' | 'atomic_commit' | 'synchronized') block # blockTransaction
  | 'transaction' '(' NAME ')' block ('else' block)?                        # annotatedTransaction
  | expression? ';'                                                         # expressionStatement
  ;
declarator : stars NAME ('=' expression)?;

expression
  : NUMBER                                                   # numberExpression
  | NAME '(' (expression (',' expression)*)? ')'             # callExpression
  | PRIMITIVE '(' (operand (',' operand)*)? ')'              # primitiveExpression
  | FENCE                                                    # fenceExpression
  | NAME                                                     # nameExpression
  | '(' expression ')'                                       # groupExpression
  | expression '[' expression ']'                            # indexExpression
  | expression op=('++' | '--')                              # postfixExpression
  | '(' type stars ')' expression                            # castExpression
  | op=('++' | '--' | '-' | '!' | '~' | STAR | '&') expression # prefixExpression
  | expression op=(STAR | '/' | '%') expression              # binaryExpression
  | expression op=('+' | '-') expression                     # binaryExpression
  | expression op=('<<' | '>>') expression                   # binaryExpression
  | expression op=('<' | '<=' | '>' | '>=') expression       # binaryExpression
  | expression op=('==' | '!=') expression                   # binaryExpression
  | expression op='&' expression                             # binaryExpression
  | expression op='^' expression                             # binaryExpression
  | expression op='|' expression                             # binaryExpression
  | expression op='&&' expression                            # binaryExpression
  | expression op='||' expression                            # binaryExpression
  | <assoc=right> expression '?' expression ':' expression   # choiceExpression
  | <assoc=right> expression op=('=' | '+=' | '-=' | '*=' | '&=' | '|=' | '^=') expression # assignExpression
  ;

operand : expression | ('+' | '-' | '&' '~'? | '|' | '^');

// What the macros of a .def file expand to, such as __load{ONCE}.
FENCE : '__fence' TAGS;
PRIMITIVE
  : '__' ('load' | 'store' | 'srcu' | 'xchg' | 'cmpxchg' | 'lock' | 'unlock' | 'trylock' | 'islocked'
          | 'atomic_op' | 'atomic_op_return' | 'atomic_fetch_op' | 'atomic_add_unless') TAGS?
  ;
fragment TAGS : ' '* '{' [a-zA-Z0-9_, \-]* '}';

ASSERTION : '@{' (~[{}] | '{' ~[{}]* '}')* '}';
STAR : '*';
TYPE
  : 'const' | 'volatile' | 'void' | 'signed' | 'unsigned' | '_Atomic' | '__int128'
  | 'atomic_'? ('bool' | 'u'? ('char' | 'short' | 'int' | 'l'? 'long'))
  | [a-z_] [a-z0-9_]* '_t'
  | 'struct' [ \t]+ 'srcu_struct'
  ;
NAME : [a-zA-Z_] [a-zA-Z0-9_]*;
NUMBER : [0-9] [0-9a-zA-Z]*;
SPACE : [ \t\n\f]+ -> skip;
STRAY : .;
