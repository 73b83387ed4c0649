REM TIME is the system VIA's timer 1, and stops without its interrupt
DEF FNticks:TIME=0:FOR I%=1 TO 20:OSCLI "FX 19":NEXT:=(TIME+5) DIV 10
PRINT FNticks
?&FE46=4998:?&FE47=4998 DIV 256:PRINT FNticks
?&FE46=9998:?&FE47=9998 DIV 256:?&FE4E=&40:PRINT FNticks
?&FE4E=&C0:PRINT FNticks
REM The counters in page 2
F%=?&240:?&2B1=100:?&2B2=0:T%=FNticks:PRINT ((F%-?&240 AND 255)+5) DIV 10,(?&2B1+5) DIV 10
TIME=&123400:A%=&28D+?&283:PRINT ~A%?2,~A%?3
