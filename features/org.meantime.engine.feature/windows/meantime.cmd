@echo off
rem Opens the workbench, given nothing or project files. Runs anything else as a command.
setlocal
for %%d in ("%~dp0.") do set "install=%%~fd"

set "bin="
if defined JAVA_HOME set "bin=%JAVA_HOME%\bin\"
if exist "%install%\runtime\bin\java.exe" set "bin=%install%\runtime\bin\"
if defined bin if not exist "%bin%java.exe" goto nojava
if not defined bin where /q java || goto nojava

rem The line is like: openjdk version "17.0.2". Java 8 calls itself 1.8.
set "version=17"
for /f "tokens=2,3" %%a in ('call "%bin%java" -version 2^>^&1 ^<nul') do if "%%a"=="version" set "version=%%~b"
for /f "delims=.-+" %%v in ("%version%") do if %%v lss 17 goto oldjava

pushd "%install%\plugins"
for %%f in (org.eclipse.osgi_*.jar) do set "framework=%install%\plugins\%%f"
for %%f in (org.eclipse.equinox.launcher_*.jar) do set "equinox=%install%\plugins\%%f"
for %%f in (org.meantime.launcher_*.jar) do set "headless=%install%\plugins\%%f"
popd
for %%f in ("%headless%") do set "build=%%~nf"

rem Caches belong to one build in one place, so the installation itself is never written.
set "home=%USERPROFILE%\.meantime"
if defined MEANTIME_HOME set "home=%MEANTIME_HOME%"
set "place=%install:\=_%"
set "cache=%home%\cache\%build:*_=%%place::=%"
if not exist "%cache%" mkdir "%cache%" 2>nul
if not exist "%cache%" goto nohome

set options=-Xlog:disable -XX:MaxRAMPercentage=50 --add-exports=java.base/jdk.internal.module=ALL-UNNAMED %MEANTIME_JAVA_OPTIONS%
if "%~1"=="" goto workbench
if /i "%~x1"==".meantime" goto workbench

rem Meantime writes UTF-8, so the console reads that while it runs. Without nul, chcp would swallow piped input.
set "page="
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "page=%%p"
chcp 65001 <nul >nul
"%bin%java" %options% -XX:+UseSerialGC -Xmn64m -Djava.awt.headless=true -Dlog4j.provider=org.apache.logging.log4j.simple.internal.SimpleProvider "-Dmeantime.install=%install%" "-Dmeantime.home=%home%" "-Dmeantime.cache=%cache%" -cp "%framework%;%headless%" org.meantime.launcher.Headless %*
set "status=%errorlevel%"
if defined page chcp %page% <nul >nul
exit /b %status%

:workbench
start "" "%bin%javaw" %options% --enable-native-access=ALL-UNNAMED -cp "%headless%;%equinox%" org.meantime.launcher.Windowed %*
exit /b 0

:oldjava
echo meantime: This Java is too old: %version%. Install Java 17 or newer, or set JAVA_HOME to one. 1>&2
exit /b 2

:nojava
echo meantime: Java was not found. Install Java 17 or newer. 1>&2
exit /b 2

:nohome
echo meantime: Cannot write "%home%". Set MEANTIME_HOME to a folder that you can write. 1>&2
exit /b 2
