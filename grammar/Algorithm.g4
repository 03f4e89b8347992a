// An STM algorithm. Comments are those of C, and are blanked beforehand.
grammar Algorithm;

algorithm : STRING? (constant | variables | procedure)* EOF;
constant : 'const' NAME '=' expression ';';
variables : scope=('shared' | 'local') type=('int' | 'version') variable (',' variable)* ';';
variable : NAME ('[' expression ']')?;
procedure : NAME '(' (NAME (',' NAME)*)? ')' block;

block : '{' statement* '}';
statement
  : block                                                       # blockStatement
  | type=('int' | 'version') NAME ('=' expression)? ';'         # declareStatement
  | 'if' '(' expression ')' statement ('else' statement)?       # ifStatement
  | 'while' '(' expression ')' statement                        # whileStatement
  | 'do' statement 'while' '(' expression ')' ';'               # doStatement
  | 'for' '(' NAME 'in' expression ')' statement                # forStatement
  | 'atomic' block                                              # atomicStatement
  | 'await' '(' expression ')' ';'                              # awaitStatement
  | 'return' expression? ';'                                    # returnStatement
  | word=('abort' | 'break' | 'continue') ';'                   # jumpStatement
  | expression ('=' expression)? ';'                            # simpleStatement
  ;

expression
  : NUMBER                                                      # numberExpression
  | NAME '(' (expression (',' expression)*)? ')'                # callExpression
  | NAME ('[' expression ']')?                                  # nameExpression
  | '(' expression ')'                                          # groupExpression
  | op=('!' | '-') expression                                   # unaryExpression
  | expression op=('*' | '/' | '%') expression                  # binaryExpression
  | expression op=('+' | '-') expression                        # binaryExpression
  | expression op=('<' | '<=' | '>' | '>=') expression          # binaryExpression
  | expression op=('==' | '!=') expression                      # binaryExpression
  | expression op='&&' expression                               # binaryExpression
  | expression op='||' expression                               # binaryExpression
  ;

NAME : [a-zA-Z_] [a-zA-Z0-9_]*;
NUMBER : [0-9]+;
STRING : '"' ~["\n]* '"';
SPACE : [ \t\n\f]+ -> skip;
STRAY : .;
