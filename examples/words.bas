#!/usr/bin/env beebasic
REM Counts the words of standard input, and charts the commonest:
REM   beebasic words.bas [HOW-MANY] < FILE
*ARGS
INPUT "" arguments%
top%=10:IF arguments% THEN INPUT "" top%
IF top%<1 OR arguments%>1 THEN PRINT "usage: words.bas [HOW-MANY]":*QUIT 2

slots%=1201:used%=0:word$=STRING$(20," "):word$=""
DIM word$(slots%-1),seen%(slots%-1)

REM The end of the input is error 223
ON ERROR IF ERR=223 THEN PROCcount:PROCchart:END ELSE REPORT:PRINT:*QUIT 1
REPEAT
  letter%=GET OR 32
  IF letter%<ASC"a" OR letter%>ASC"z" THEN PROCcount ELSE word$=LEFT$(word$+CHR$letter%,20)
UNTIL FALSE

REM Adds a word to the hash table
DEF PROCcount
IF word$="" THEN ENDPROC
slot%=0
FOR i%=1 TO LEN word$:slot%=(31*slot%+ASC MID$(word$,i%)) MOD slots%:NEXT
REPEAT slot%=(slot%+1) MOD slots%:UNTIL seen%(slot%)=0 OR word$(slot%)=word$
IF seen%(slot%)=0 THEN word$(slot%)=word$:used%=used%+1
IF used%=slots% THEN PRINT "More than ";slots%-1;" different words":*QUIT 1
seen%(slot%)=seen%(slot%)+1:word$=""
ENDPROC

DEF PROCchart
IF top%>used% THEN top%=used%
IF top%=0 THEN ENDPROC
FOR rank%=1 TO top%
  best%=0
  FOR i%=1 TO slots%-1
    IF seen%(i%)>seen%(best%) THEN best%=i%
  NEXT
  IF rank%=1 THEN most%=seen%(best%)
  PRINT seen%(best%);" ";word$(best%);TAB(32);STRING$(40*seen%(best%) DIV most%,"#")
  seen%(best%)=0
NEXT
ENDPROC
