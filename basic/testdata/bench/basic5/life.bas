REM Conway's Life: a two-dimensional array parameter, a local array and whole arrays
N%=130
W%=32:H%=24:seed%=7:check%=0
DIM board%(W%+1,H%+1)
FOR R%=1 TO N%
  FOR X%=1 TO W%:FOR Y%=1 TO H%
    seed%=(seed%*75+74) MOD 65537
    board%(X%,Y%)=-(seed% MOD 3=0)
  NEXT:NEXT
  FOR G%=1 TO 10:PROCgeneration(board%()):NEXT
  check%=(check%*31+alive%) MOD 1000003
NEXT
PRINT "Alive ";alive%;" check ";check%
END
DEF PROCgeneration(cell%())
LOCAL X%,Y%,n%,new%()
DIM new%(W%+1,H%+1)
FOR X%=1 TO W%:cell%(X%,0)=cell%(X%,H%):cell%(X%,H%+1)=cell%(X%,1):NEXT
FOR Y%=0 TO H%+1:cell%(0,Y%)=cell%(W%,Y%):cell%(W%+1,Y%)=cell%(1,Y%):NEXT
FOR X%=1 TO W%:FOR Y%=1 TO H%
  n%=cell%(X%-1,Y%-1)+cell%(X%,Y%-1)+cell%(X%+1,Y%-1)+cell%(X%-1,Y%)+cell%(X%+1,Y%)+cell%(X%-1,Y%+1)+cell%(X%,Y%+1)+cell%(X%+1,Y%+1)
  IF n%=3 OR (n%=2 AND cell%(X%,Y%)=1) THEN new%(X%,Y%)=1
NEXT:NEXT
cell%()=new%():alive%=SUM new%()
ENDPROC
