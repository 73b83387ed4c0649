REM Walk to (goalx%,goaly%), a square every tenth of a second.
DEF PROCmain(goalx%,goaly%)
REPEAT
  PROCmove(SGN(goalx%-FNx),SGN(goaly%-FNy))
  key%=INKEY(10)
UNTIL FNx=goalx% AND FNy=goaly%
ENDPROC
