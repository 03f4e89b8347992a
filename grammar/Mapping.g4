// A mapping: declarations, then one rule a line. Comments are those of cat, and are blanked beforehand.
grammar Mapping;

mapping : NEWLINE* (STRING NEWLINE+)? (line NEWLINE+)* EOF;

line
  : side=('source' | 'target') catText 'on' NAME                           # sideLine
  | role=('axioms' | 'assume') catText                                     # catLine
  | what=('variant' | 'without' | 'call' | 'private') word (',' word)*     # listLine
  | 'region' NAME ('...' | '…') NAME                                       # regionLine
  | 'transactions' 'may' 'grow'                                            # growthLine
  | 'others' ARROW 'unchanged'                                             # othersLine
  | pattern (',' NEWLINE* pattern)* NEWLINE* ARROW NEWLINE* (steps | 'nothing') # ruleLine
  | NAME '=' pattern (',' NEWLINE* pattern)*                               # familyLine
  | passage (NEWLINE* becomes='=>' NEWLINE* (passage | 'nothing'))?        # rewriteLine
  | NAME '||' NAME '=>' NAME ';' NAME                                      # sequenceLine
  | NAME 'may' NAME                                                        # aliasLine
  ;
catText : NAME | STRING | CAT;
word : NAME | 'rmw' | 'transactions';
pattern : NAME | 'rmw' '(' NAME (';' | ',') NAME ')';
passage : item (';' NEWLINE* item)*;
item : pattern NAME?;
steps : step (';' NEWLINE* step)*;
step : 'rmw' '(' steps ')' | NAME (NAME ('=' NUMBER)?)?;

ARROW : '->' | '→';
NAME : [a-zA-Z] WORD* ([.\-] WORD+)*;
NUMBER : [0-9]+;
STRING : '"' ~["\n]* '"';
CAT : '{' (CAT | ~[{}])* '}';
NEWLINE : '\n';
SPACE : [ \t\f]+ -> skip;
STRAY : .;
fragment WORD : [a-zA-Z0-9_];
