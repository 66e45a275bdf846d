@echo off
rem Starts hexmorph on Windows. This script is untested.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "LIB=%~dp0..\lib"
"%JAVA%" --add-modules=jdk.incubator.vector --enable-native-access=ALL-UNNAMED ^
  -Djdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK=0 -XX:-UsePerfData ^
  "-Dorg.sqlite.lib.path=%LIB%\org\sqlite\native\Windows\x86_64" ^
  %JAVA_OPTS% -cp "%LIB%\*" org.hexmorph.app.Main %*
exit /b %ERRORLEVEL%
