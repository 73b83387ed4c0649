REM Welcome. Change a number, and press Ctrl+Enter.
MODE 1
VDU 19,1,5;0;19,2,3;0;19,3,6;0;
horizon=400:size=300

PROCstars(120)
PROCsun(640,horizon+190,size)
PROCgrid
COLOUR 3:PRINT TAB(12,2);"B E E B A S I C"
END

DEF PROCstars(count%)
GCOL 0,3
FOR star%=1 TO count%
  PLOT 69,RND(1279),horizon+RND(620)
NEXT
ENDPROC

DEF PROCsun(x,y,radius)
GCOL 0,2:MOVE x,y:PLOT 153,radius,0
FOR band%=0 TO 6
  top=y+40-band%*36
  GCOL 0,0:MOVE x-radius,top:PLOT 97,2*radius,-band%*3
NEXT
GCOL 0,0:MOVE 0,0:PLOT 101,1279,horizon
ENDPROC

DEF PROCgrid
GCOL 0,1
FOR lane%=-16 TO 16
  MOVE 640+lane%*40,horizon:DRAW 640+lane%*260,0
NEXT
FOR row%=0 TO 9
  MOVE 0,horizon-row%*row%*4.8:PLOT 1,1279,0
NEXT
ENDPROC
