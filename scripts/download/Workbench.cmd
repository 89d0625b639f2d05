@echo off
rem Starts the workbench and opens it in the browser. Closing this window stops it.
"%~dp0slitwise.exe" serve --open || pause
