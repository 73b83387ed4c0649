10 REM The host calls PROChour once an hour, and FNverdict at midnight
20 target=18:switches%=0:heating%=FALSE
30 END

40 DEF PROChour(hour%)
50 wanted%=temperature<target
60 IF wanted%<>heating% THEN heating%=wanted%:switches%=switches%+1:HEATER heating%
70 IF temperature>target+6 THEN PROCvent(50) ELSE PROCvent(0)
80 IF hour% MOD 6=0 THEN PRINT ;hour%;":00 ";INT(temperature+.5);" C"
90 ENDPROC

100 DEF FNverdict(units)=STR$switches%+" switches, "+STR$units+" kWh"
