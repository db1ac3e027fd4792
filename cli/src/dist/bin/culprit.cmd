@echo off
rem Runs Culprit from an unpacked distribution. JAVA_OPTS and CULPRIT_CLASSPATH add to the JVM's
rem options and class path.
setlocal
set "CULPRIT_JAVA=java"
if defined JAVA_HOME set "CULPRIT_JAVA=%JAVA_HOME%\bin\java"
set "CULPRIT_JARS=%~dp0..\lib\*;%~dp0..\lib\report\*;%~dp0..\lib\cpsat\*"
if defined CULPRIT_CLASSPATH set "CULPRIT_JARS=%CULPRIT_JARS%;%CULPRIT_CLASSPATH%"
"%CULPRIT_JAVA%" %JAVA_OPTS% -cp "%CULPRIT_JARS%" org.culprit.cli.Main %*
exit /b %ERRORLEVEL%
