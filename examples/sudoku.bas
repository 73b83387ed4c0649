REM Solves sudokus by always trying the cell that has the fewest choices.
REM A set of digits is an integer, with bit n for the digit n.
digits%=%1111111110
DIM cell%(80),row%(8),column%(8),box%(8)
READ puzzle$
WHILE puzzle$<>""
  PROCpuzzle(puzzle$)
  READ puzzle$
ENDWHILE
END

DEF PROCpuzzle(clues$)
LOCAL guesses%
LOCAL ERROR
ON ERROR LOCAL PRINT REPORT$':ENDPROC
PROCset_up(clues$)
IF NOT FNsolve(guesses%) THEN ERROR 101,"There is no solution"
PROCshow(clues$)
PRINT "Solved with ";guesses%;" guesses"'
ENDPROC

DEF PROCset_up(clues$)
LOCAL at%,digit%
cell%()=0:row%()=0:column%()=0:box%()=0
FOR at%=0 TO 80
  digit%=VAL MID$(clues$,at%+1,1)
  IF digit%>0 THEN
    IF (FNchoices(at%) AND 1<<digit%)=0 THEN ERROR 100,"Row "+STR$(at% DIV 9+1)+" cannot have that "+STR$ digit%
    PROCtoggle(at%,digit%)
  ENDIF
NEXT
ENDPROC

DEF FNsolve(RETURN guesses%)
LOCAL at%,count%,digit%
PROCfind_tightest(at%,count%)
IF at%<0 THEN =TRUE
FOR digit%=1 TO 9
  IF FNchoices(at%) AND 1<<digit% THEN
    IF count%>1 THEN guesses%+=1
    PROCtoggle(at%,digit%)
    IF FNsolve(guesses%) THEN =TRUE
    PROCtoggle(at%,digit%)
  ENDIF
NEXT
=FALSE

REM Finds the empty cell with the fewest choices, or -1 if the grid is full.
DEF PROCfind_tightest(RETURN best%,RETURN fewest%)
LOCAL at%,count%,set%
best%=-1:fewest%=10
WHILE at%<=80 AND fewest%>1
  IF cell%(at%)=0 THEN
    set%=FNchoices(at%):count%=0
    WHILE set%:set%=set% AND set%-1:count%+=1:ENDWHILE
    IF count%<fewest% THEN best%=at%:fewest%=count%
  ENDIF
  at%+=1
ENDWHILE
ENDPROC

DEF FNchoices(at%)=digits% AND NOT (row%(at% DIV 9) OR column%(at% MOD 9) OR box%(FNbox(at%)))
DEF FNbox(at%)=at% DIV 27*3+at% MOD 9 DIV 3

REM Writes a digit in a cell, or rubs it out again.
DEF PROCtoggle(at%,digit%)
PROCflip(cell%(at%),digit%)
PROCflip(row%(at% DIV 9),1<<digit%)
PROCflip(column%(at% MOD 9),1<<digit%)
PROCflip(box%(FNbox(at%)),1<<digit%)
ENDPROC

DEF PROCflip(RETURN set%,bits%):set%=set% EOR bits%:ENDPROC

DEF PROCshow(clues$)
LOCAL at%,left$,right$
FOR at%=0 TO 80
  left$+=MID$(clues$,at%+1,1):right$+=STR$ cell%(at%)
  CASE at% MOD 9 OF
    WHEN 2,5:left$+=" | ":right$+=" | "
    WHEN 8:PRINT left$;SPC 5;right$:left$="":right$=""
    OTHERWISE left$+=" ":right$+=" "
  ENDCASE
  IF at%=26 OR at%=53 THEN PRINT "------+-------+------";SPC 5;"------+-------+------"
NEXT
ENDPROC

DATA ".65..7.4.7.41......92..6......2...9.6.95.48.2.1...9......4..96......57.8.5.6..42."
DATA "12.......3..4......5....6.1.......................2..........7.....8.......9...7."
DATA ""
