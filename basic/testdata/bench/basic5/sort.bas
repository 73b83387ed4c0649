REM Quicksort and Shell sort: array and RETURN parameters, SWAP, WHILE, EXIT
N%=150
ints%=500:names%=200:seed%=1:check%=0
DIM number%(ints%),name$(names%)
FOR R%=1 TO N%
  FOR I%=1 TO ints%:number%(I%)=FNrand(10000):NEXT
  FOR I%=1 TO names%
    t$="":FOR J%=0 TO 2+FNrand(6):t$+=CHR$(65+FNrand(26)):NEXT
    name$(I%)=t$
  NEXT
  PROCquick(number%(),1,ints%)
  PROCshell(name$())
  FOR I%=1 TO ints% STEP 7:PROCmix(check%,number%(I%)):NEXT
  FOR I%=1 TO names% STEP 7:PROCmix(check%,ASC(name$(I%))+LEN(name$(I%))):NEXT
NEXT
PRINT name$(1);" ";name$(names%);" ";number%(1);" ";number%(ints%);" check ";check%
END
DEF FNrand(n%)
seed%=(seed%*75+74) MOD 65537
=seed% MOD n%
DEF PROCmix(RETURN sum%,n%)
sum%=(sum%*7+n%) MOD 1000003
ENDPROC
DEF PROCquick(a%(),lo%,hi%)
LOCAL i%,j%,p%
i%=lo%:j%=hi%:p%=a%((lo%+hi%)>>1)
REPEAT
  WHILE a%(i%)<p%:i%+=1:ENDWHILE
  WHILE a%(j%)>p%:j%-=1:ENDWHILE
  IF i%<=j% THEN SWAP a%(i%),a%(j%):i%+=1:j%-=1
UNTIL i%>j%
IF lo%<j% THEN PROCquick(a%(),lo%,j%)
IF i%<hi% THEN PROCquick(a%(),i%,hi%)
ENDPROC
DEF PROCshell(a$())
LOCAL gap%,i%,j%
gap%=40
WHILE gap%>0
  FOR i%=gap%+1 TO DIM(a$(),1)
    j%=i%
    WHILE j%>gap%
      IF a$(j%-gap%)<=a$(j%) THEN EXIT WHILE
      SWAP a$(j%),a$(j%-gap%):j%-=gap%
    ENDWHILE
  NEXT
  gap% DIV=3
ENDWHILE
ENDPROC
