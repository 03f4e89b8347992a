// The cat language. Comments are blanked before the text gets here (support/comments.hpp), because they nest.
grammar Cat;

model : title? catdep='catdep'? instruction* EOF;
title : NAME (NAME | STRING)? | STRING option='withsc'?;

instruction
  : 'let' REC? bindings ('when' test)? 'in'?                          # letInstruction
  | role=('flag' | 'undefined_unless' | 'assert' | 'deadness_requires')? test  # checkInstruction
  | 'show' union_ ('as' NAME | (',' NAME)*)                           # showInstruction
  | 'unshow' NAME (',' NAME)*                                         # unshowInstruction
  | 'include' STRING                                                  # includeInstruction
  | 'procedure' REC? NAME parameters '=' block 'end'                  # procedureInstruction
  | 'call' NAME simple ('as' NAME)?                                   # callInstruction
  | 'forall' NAME 'in' expression 'do' block 'end'                    # forallInstruction
  | 'with' NAME 'from' expression                                     # withInstruction
  | 'if' variants block ('else' block)? 'end'                         # ifInstruction
  | 'match' expression 'with' '||'? blockCase ('||' blockCase)* 'end' # matchInstruction
  | 'enum' NAME '=' '||'? TAG ('||' TAG)*                             # enumInstruction
  | ('instructions' | 'default') NAME '[' unions? ']'                 # bellInstruction
  | 'debug' expression                                                # debugInstruction
  ;

block : instruction*;
blockCase : (TAG | '_') '->' block;
test : TILDE? kind=('acyclic' | 'irreflexive' | 'empty') expression ('as' NAME)?;

bindings : binding ('and' binding)*;
binding : (NAME parameters | '(' names? ')' | names) '=' expression;
parameters : name | '(' names? ')';
names : name (',' name)*;
name : NAME | '_';

expression
  : 'let' REC? bindings 'in' expression                     # letExpression
  | 'fun' parameters '->' expression                        # funExpression
  | 'try' expression 'with' expression                      # tryExpression
  | 'if' condition 'then' expression 'else' expression      # ifExpression
  | 'match' expression 'with' '||'? case_ ('||' case_)* 'end' # matchExpression
  | unions                                                  # plainExpression
  ;

case_ : (TAG | '_' | empty='{' '}' | (before=name UNION)? first=name '++' rest=name) '->' expression;
condition : variants | unions comparison=('=' | 'subset' | 'in') unions;
variants : variantConjunction ('||' variantConjunction)*;
variantConjunction : variant ('&&' variant)*;
variant : 'variant'? STRING | 'not' variant | '(' variants ')';

// From the loosest operator to the tightest.
unions : union_ (',' union_)*;
union_ : addition (UNION addition)*;
addition : sequence ('++' sequence)*;
sequence : difference (';' difference)*;
difference : intersection (MINUS intersection)*;
intersection : product (INTERSECT product)*;
product : unary ((STAR | TIMES) unary)?;
unary : prefixes+=(TILDE | NOT)* (NAME argument* | simple) suffixes+=(STAR | PLUS | QUERY | INVERSE)*;
argument : NAME | simple;
simple
  : '0'                     # emptySimple
  | '∅'                     # nothingSimple
  | '_'                     # universeSimple
  | TAG                     # tagSimple
  | '{' unions? '}'         # setSimple
  | '(' expression? ')'     # groupSimple
  | 'begin' expression 'end' # beginSimple
  | '[' expression ']'      # identitySimple
  ;

REC : 'rec';
UNION : '|' | '∪';
INTERSECT : '&' | '∩';
MINUS : '\\' | '∖';
STAR : '*' | '∗';
TIMES : '×';
PLUS : '+' | '⁺';
QUERY : '?';
TILDE : '~';
NOT : '!' | '¬';
INVERSE : '^' ' '* '-1' | '⁻¹';
NAME : '_'? [a-zA-Z] WORD* '\''?;
TAG : '\'' '_'? [a-zA-Z] WORD*;
STRING : '"' ~'"'* '"';
SPACE : [ \t\n\f]+ -> skip;
STRAY : .;
fragment WORD : [a-zA-Z0-9_.\-];
