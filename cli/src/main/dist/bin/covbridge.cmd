@echo off
rem Runs covbridge from the folder above this script.
rem JAVA_HOME names the Java to use, and COVBRIDGE_OPTS gives further options to the JVM.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "TUNING=-XX:+UseParallelGC -XX:TieredStopAtLevel=1 -XX:MaxRAMPercentage=75"
if defined COVBRIDGE_OPTS set "TUNING="
"%JAVA%" %TUNING% -XX:-UsePerfData -Dfile.encoding=UTF-8 %COVBRIDGE_OPTS% --enable-native-access=ALL-UNNAMED -cp "%~dp0..\lib\covbridge-cli.jar;%~dp0..\plugins\*" dev.covbridge.cli.Main %*
exit /b %ERRORLEVEL%
