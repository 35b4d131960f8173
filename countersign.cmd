@echo off
rem Runs Countersign from a checkout on Windows. It builds the first time; after changing the sources, run "mvn package".
setlocal
set "APP=%~dp0installer\target\app"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

if not exist "%APP%\built" (
  echo Building Countersign. The first time takes a minute or two. 1>&2
  call mvn --batch-mode --quiet -Dmaven.test.skip=true -f "%~dp0pom.xml" package 1>&2
  if errorlevel 1 exit /b 70
)

"%JAVA%" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 --module-path "%APP%\javafx" --add-modules=javafx.controls,javafx.fxml ^
  --add-exports=javafx.base/com.sun.javafx.event=ALL-UNNAMED ^
  --enable-native-access=ALL-UNNAMED,javafx.graphics -cp "%APP%\lib\*" org.countersign.app.Main %*
exit /b %ERRORLEVEL%
