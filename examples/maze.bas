 10 REM Digs a maze and marks the way through. It is new every time.
 20 seed=RND(-TIME-1)
 30 right%=50:bottom%=22:size%=right%+1
 40 DIM maze% size%*(bottom%+1),way%(3),open%(3)
 50 way%(0)=1:way%(1)=size%:way%(2)=-1:way%(3)=-size%
 60 FOR i%=0 TO size%*(bottom%+1):maze%?i%=ASC"#":NEXT
 70 entry%=size%+1:exit%=size%*bottom%-2
 80 PROCdig
 90 PROCsolve
100 FOR y%=0 TO bottom%
110   FOR x%=0 TO right%
120     PRINT STRING$(1+x% MOD 2,CHR$(maze%?(y%*size%+x%)));
130   NEXT
140   PRINT
150 NEXT
160 END

170 REM Wanders into rock, and backs up when there is none. Each room
180 REM holds the number of the way that it was entered by.
190 DEF PROCdig
200 at%=entry%:maze%?at%=0
210 REPEAT
220   ways%=0
230   FOR d%=0 TO 3
240     IF FNrock(at%+2*way%(d%)) THEN open%(ways%)=d%:ways%=ways%+1
250   NEXT
260   IF ways% THEN PROCforward(open%(ABS RND MOD ways%)) ELSE at%=at%-2*way%(maze%?at%)
270 UNTIL at%=entry%
280 ENDPROC

290 DEF FNrock(p%)
300 IF p%<size% OR p%>exit% OR p% MOD size% MOD 2=0 THEN =FALSE
310 =(maze%?p%=ASC"#")

320 DEF PROCforward(d%)
330 maze%?(at%+way%(d%))=d%
340 at%=at%+2*way%(d%):maze%?at%=d%
350 ENDPROC

360 REM Follows the numbers back from the exit, and rubs out the rest
370 DEF PROCsolve
380 at%=exit%
390 REPEAT d%=maze%?at%:maze%?at%=ASC".":at%=at%-way%(d%):UNTIL at%=entry%
400 maze%?entry%=ASC".":maze%?(entry%-size%)=ASC".":maze%?(exit%+size%)=ASC"."
410 FOR i%=0 TO size%*bottom%
420   IF maze%?i%<4 THEN maze%?i%=ASC" "
430 NEXT
440 ENDPROC
