@echo off
rem Runs covbridge from the folder above this script.
rem JAVA_HOME names the Java to use, and COVBRIDGE_OPTS gives further options to the JVM.
rem java.exe expands an unquoted * or ?, so write a pattern as "dir/*" or as --exclude=dir/*.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

rem A bundle has the program in a runtime of its own.
set "MAIN=dev.covbridge.cli.Main"
if exist "%~dp0..\runtime\" set "JAVA=%~dp0..\runtime\bin\java"
if exist "%~dp0..\runtime\" set "MAIN=--enable-native-access=dev.covbridge.bundle --module dev.covbridge.bundle/%MAIN%"

rem The user's own options replace the tuning.
set "TUNING=-XX:+UseParallelGC -XX:TieredStopAtLevel=1 -XX:MaxRAMPercentage=75 -XX:MinRAMPercentage=75 -XX:-UsePerfData"
if defined COVBRIDGE_OPTS set "TUNING="
if defined JAVA_TOOL_OPTIONS set "TUNING="
if defined JDK_JAVA_OPTIONS set "TUNING="
if defined _JAVA_OPTIONS set "TUNING="

"%JAVA%" %TUNING% -XX:+DisplayVMOutputToStderr -Dfile.encoding=UTF-8 -Dcovbridge.launched=true %COVBRIDGE_OPTS% --enable-native-access=ALL-UNNAMED -cp "%~dp0..\lib\covbridge-cli.jar;%~dp0..\plugins\*" %MAIN% %*

rem A JVM that cannot start exits with 1, the code of a failed gate, so covbridge adds 100 to its
rem own codes for failure. 130 is Ctrl-C.
if %ERRORLEVEL% equ 0 exit /b 0
if %ERRORLEVEL% equ 101 exit /b 1
if %ERRORLEVEL% equ 102 exit /b 2
if %ERRORLEVEL% equ 103 exit /b 3
if %ERRORLEVEL% equ 130 exit /b 130
>&2 echo covbridge: error: Java could not run covbridge, for the reason above. It needs Java 17 or later; check JAVA_HOME and COVBRIDGE_OPTS
exit /b 3
