@echo off
rem Opens the workbench, given nothing or project files. Runs anything else as a command.
setlocal
for %%d in ("%~dp0.") do set "install=%%~fd"

set "bin="
if defined JAVA_HOME set "bin=%JAVA_HOME%\bin\"
if exist "%install%\runtime\bin\java.exe" set "bin=%install%\runtime\bin\"
if defined bin if not exist "%bin%java.exe" goto nojava
if not defined bin where /q java || goto nojava

for %%f in ("%install%\plugins\org.eclipse.osgi_*.jar") do set "framework=%%~f"
for %%f in ("%install%\plugins\org.eclipse.equinox.launcher_*.jar") do set "equinox=%%~f"
for %%f in ("%install%\plugins\org.meantime.launcher_*.jar") do set "headless=%%~f" & set "build=%%~nf"

rem Caches belong to one build in one place, so the installation itself is never written.
set "home=%USERPROFILE%\.meantime"
if defined MEANTIME_HOME set "home=%MEANTIME_HOME%"
set "place=%install:\=_%"
set "cache=%home%\cache\%build:*_=%%place::=%"
if not exist "%cache%" mkdir "%cache%" 2>nul
if not exist "%cache%" goto nohome

set options=-Xlog:disable -XX:MaxRAMPercentage=50 -Djava.awt.headless=true -Dlog4j.provider=org.apache.logging.log4j.simple.internal.SimpleProvider --add-exports=java.base/jdk.internal.module=ALL-UNNAMED %MEANTIME_JAVA_OPTIONS%
if "%~1"=="" goto workbench
if /i "%~x1"==".meantime" goto workbench
"%bin%java" %options% -XX:+UseSerialGC -Xmn64m "-Dmeantime.install=%install%" "-Dmeantime.home=%home%" "-Dmeantime.cache=%cache%" -cp "%framework%;%headless%" org.meantime.launcher.Headless %*
exit /b %errorlevel%

:workbench
start "" "%bin%javaw" %options% --enable-native-access=ALL-UNNAMED "-Dmeantime.install=%install%" "-Dmeantime.home=%home%" -jar "%equinox%" -configuration "%cache%\workbench" -data @noDefault -nosplash %*
exit /b 0

:nojava
echo meantime: Java was not found. Install Java 17 or newer. 1>&2
exit /b 2

:nohome
echo meantime: Cannot write "%home%". Set MEANTIME_HOME to a folder that you can write. 1>&2
exit /b 2
