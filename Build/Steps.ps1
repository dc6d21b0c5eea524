# Part of flash.ps1: finds the tools and runs one step with one of them.

$StepFailed = 1
$BadInput = 2
$ToolMissing = 3

$OnWindows = [Environment]::OSVersion.Platform -eq 'Win32NT'
$UserFolder = if ($OnWindows) { $env:USERPROFILE } else { $env:HOME }
$Untouched = 'The board has not been touched.'
$Unusable = 'Do not use the board until flashing succeeds.'

function Stop-Flashing([int] $ExitCode, [string] $Message) {
    $Host.UI.WriteErrorLine($Message)
    exit $ExitCode
}

# Unlike Resolve-Path, this neither expands wildcards nor needs the file to exist.
function Get-FullPath([string] $Path) {
    $ExecutionContext.SessionState.Path.GetUnresolvedProviderPathFromPSPath($Path)
}

function Find-Program([string] $Name) {
    $fileName = if ($OnWindows) { "$Name.exe" } else { $Name }
    $folders = @("$env:PATH".Split([IO.Path]::PathSeparator)) + [IO.Path]::Combine($UserFolder, '.dotnet', 'tools')
    foreach ($folder in $folders | Where-Object { $_ }) {
        $path = $folder.Trim('"').TrimEnd('/', '\') + [IO.Path]::DirectorySeparatorChar + $fileName
        if ([IO.File]::Exists($path)) { return Get-FullPath $path }
    }
}

function Join-Checkout([string[]] $Parts) {
    (@($Checkout) + $Parts) -join [IO.Path]::DirectorySeparatorChar
}

# Takes each tool's name, path and cure, and returns the paths by name. Every missing tool is listed at once.
function Resolve-Tools($Wanted) {
    $tools = @{}
    $problems = @(foreach ($tool in $Wanted) {
        $tools[$tool.Name] = if ($tool.Path) { $tool.Path } else { "<$($tool.Name)>" }
        if (-not $tool.Path) { "Not found: $($tool.Name). $($tool.Cure)" }
    })
    if ($problems -and -not $WhatIfPreference) { Stop-Flashing $ToolMissing ($problems -join [Environment]::NewLine) }
    foreach ($problem in $problems) { Write-Warning $problem }
    $tools
}

# The quoting of the Windows C runtime, which .NET also undoes when it starts a process on Unix.
function Join-Arguments([string[]] $Arguments) {
    $quoted = foreach ($argument in $Arguments) {
        if ($argument -match '^[\w./:=\\-]+\z') { $argument }
        else { '"' + ($argument -replace '(\\*)"', '$1$1\"' -replace '(\\+)\z', '$1$1') + '"' }
    }
    $quoted -join ' '
}

# OnFailure takes the step and the tool's exit code, and stops the script.
function New-Step([string] $Title, [string] $Tool, [string[]] $Arguments, [scriptblock] $OnFailure) {
    if (-not $OnFailure) {
        $OnFailure = { param($Step, $Code) Stop-Flashing $StepFailed "$(Format-Failure $Step $Code) $Untouched" }
    }
    [pscustomobject] @{
        Title = $Title
        Tool = $Tool
        Arguments = Join-Arguments $Arguments
        Folder = $Checkout
        OnFailure = $OnFailure
    }
}

function Format-Failure($Step, [int] $ExitCode) {
    "$($Step.Title): $($Step.Tool) failed with exit code $ExitCode."
}

# PowerShell's call operator treats quotes and wildcards in arguments differently from version to version.
# Output goes straight to the terminal unless it is captured: nanoff moves the cursor while it installs the runtime.
function Invoke-Step($Step, [switch] $Capture) {
    Write-Host "==> $($Step.Title)"
    Write-Verbose "$($Tools[$Step.Tool]) $($Step.Arguments)"
    $start = [Diagnostics.ProcessStartInfo]::new($Tools[$Step.Tool], $Step.Arguments)
    $start.UseShellExecute = $false
    $start.WorkingDirectory = $Step.Folder
    $start.RedirectStandardOutput = $Capture.IsPresent
    try { $process = [Diagnostics.Process]::Start($start) }
    catch {
        $reason = $_.Exception.GetBaseException().Message
        Stop-Flashing $StepFailed "$($Step.Title): $($start.FileName) could not be started. $reason"
    }

    $output = if ($Capture) { $process.StandardOutput.ReadToEnd() }
    $process.WaitForExit()
    $exitCode = $process.ExitCode
    $process.Dispose()
    if ($exitCode -eq 0) { return $output }

    if ($output) { Write-Host $output }
    & $Step.OnFailure $Step $exitCode
}
