REM Eight queens: block IF, and loops among the frames of recursive calls
N%=200
size%=8
DIM col%(size%),up%(2*size%),down%(2*size%),queen%(size%)
check%=0
FOR R%=1 TO N%
  found%=0:tried%=0
  PROCplace(1)
NEXT
PRINT "Solutions ";found%;" placements ";tried%;" check ";check%
END
DEF PROCplace(row%)
LOCAL c%
IF row%>size% THEN
  PROCrecord
ELSE
  FOR c%=1 TO size%
    IF (col%(c%) OR up%(row%+c%) OR down%(row%-c%+size%))=0 THEN PROCtry(row%,c%)
  NEXT
ENDIF
ENDPROC
DEF PROCtry(r%,c%)
LOCAL u%,d%
u%=r%+c%:d%=r%-c%+size%:tried%+=1
queen%(r%)=c%:col%(c%)=TRUE:up%(u%)=TRUE:down%(d%)=TRUE
PROCplace(r%+1)
col%(c%)=FALSE:up%(u%)=FALSE:down%(d%)=FALSE
ENDPROC
DEF PROCrecord
LOCAL i%
found%+=1
FOR i%=1 TO size%:check%=(check%*9+queen%(i%)) MOD 1000003:NEXT
ENDPROC
