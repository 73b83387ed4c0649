REM Stock ledger: CASE, WHILE and PROC in place of ON, GOTO and GOSUB
N%=35000
DIM S(6),P(6)
C=1000:D=0:W=0:L=0
P()=0,2.5,4,7.25,12,1.75,30
WHILE D<N%
  D+=1
  RESTORE
  READ T,K,Q
  WHILE T<>0
    CASE T OF
    WHEN 1
      IF S(K)<=60 THEN S(K)+=Q:C-=Q*P(K)
    WHEN 2
      J=0
      WHILE J<Q AND S(K)>=1
        S(K)-=1:C+=P(K)*1.25:J+=1
      ENDWHILE
      IF J<Q THEN L+=Q-J
    WHEN 3
      CASE D-INT(D/3)*3 OF
      WHEN 0:P(K)+=Q/4
      WHEN 1:P(K)-=Q/4
      ENDCASE
    OTHERWISE
      PROCvalue
      IF C>W THEN C-=INT((C-W)/Q)
    ENDCASE
    READ T,K,Q
  ENDWHILE
  PROCvalue
ENDWHILE
PRINT "Days ";D;" cash ";C;" worth ";W;" lost ";L
END
DEF PROCvalue
W=0
FOR I=1 TO 6:W+=S(I)*P(I):NEXT
ENDPROC
DATA 1,1,12,1,2,8,2,1,5,1,3,6,2,2,3,3,1,2
DATA 1,4,4,2,3,7,1,5,20,2,5,9,2,1,6,4,0,16
DATA 1,6,2,2,4,3,3,4,3,2,5,12,2,6,1,2,2,4
DATA 3,6,5,4,0,32,0,0,0
