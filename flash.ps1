#!/usr/bin/env pwsh
#Requires -Version 5.1

<#
.SYNOPSIS
Builds the firmware, puts it on an ESP32 and proves that the board runs it quickly enough.

.DESCRIPTION
Derives the board's configuration from the layout, builds the firmware that the board needs, installs the
nanoFramework runtime, copies the configuration to I:\wayside.cfg and deploys the application. Then it resets
the board, saves what the board prints as it starts, and checks the board's own times against the layout.
It warns of each unsafe choice that the layout makes for this board, and carries on.
It stops at the first step that fails. The board's stored calibration is kept unless you give -EraseStorage.

It needs the .NET SDK, and fetches the rest. -WhatIf prints the commands and runs none of them.

The exit code is 0 when the board is flashed, runs and is quick enough, 2 for bad input, 3 for a missing tool
and 1 for a failed step.

.PARAMETER Layout
The TOML file that describes the railway.

.PARAMETER Board
The name of a board in the layout.

.PARAMETER Port
The board's serial port, such as COM5, /dev/ttyUSB0 or /dev/cu.usbserial-0001.

.PARAMETER EraseStorage
Erases the whole flash first, and with it the stored calibration.

.PARAMETER SkipRuntime
Leaves the installed runtime as it is. Flashing then needs no runtime download.

.PARAMETER Target
The runtime image. The default, ESP32_REV0, runs at 240 MHz.

.PARAMETER RuntimeVersion
The version of the runtime to install. The default is the one that the firmware's libraries are chosen for.

.PARAMETER Baud
The speed at which to install the runtime. Try 115200 if that step fails part of the way through.

.PARAMETER BootSeconds
How long to let a newly installed runtime start before talking to it. The default is 5.

.PARAMETER ProjectSystem
The folder that holds NFProjectSystem.props, in the nanoFramework extension for Visual Studio or VS Code.
With it, nuget and MSBuild build Firmware.sln. Without it, the .NET SDK builds the firmware.

.PARAMETER OutputLog
Where to save what the board prints as it starts. The default is artifacts/logs/BOARD.log in the checkout.

.EXAMPLE
./flash.ps1 -Layout railway.toml -Board east -Port COM5

Flashes the board named east.

.EXAMPLE
./flash.ps1 -Layout railway.toml -Board east -Port /dev/ttyUSB0 -WhatIf

Checks the toolchain and prints the commands.

.LINK
docs/getting-started/flashing.md
#>
[CmdletBinding(SupportsShouldProcess)]
param(
    [Parameter(Mandatory)] [string] $Layout,
    [Parameter(Mandatory)] [string] $Board,
    [Parameter(Mandatory)] [string] $Port,
    [switch] $EraseStorage,
    [switch] $SkipRuntime,
    [string] $Target = 'ESP32_REV0',
    [string] $RuntimeVersion = '1.17.0.335',
    [ValidateRange(9600, 5000000)] [int] $Baud,
    [ValidateRange(0, 600)] [int] $BootSeconds = 5,
    [string] $ProjectSystem,
    [string] $OutputLog
)

Set-StrictMode -Version 3.0
$ErrorActionPreference = 'Stop'

$Checkout = $PSScriptRoot
foreach ($part in 'Steps', 'Image', 'Nanoff') { . ([IO.Path]::Combine($Checkout, 'Build', "$part.ps1")) }

$Firmwares = 'Wayside.Firmware', 'OnBoard.Firmware'
$FullSpeedTargets = 'ESP32_REV0', 'ESP32_PSRAM_REV3'

function New-ConfigureStep {
    $command = 'configure', $LayoutFile, '--board', $Board, '--output', $ConfigurationFile, '--json'
    New-Step 'Derive the configuration' 'dotnet' (@('run', '--project', $Bench, '--') + $command) {
        param($Step, $Code)
        $ours = if ($Code -eq $BadInput) { $BadInput } else { $StepFailed }
        Stop-Flashing $ours "$(Format-Failure $Step $Code) $Untouched"
    }
}

# The first step has built the bench.
function New-ProofStep([string] $Title, [string[]] $Command, [scriptblock] $OnFailure) {
    New-Step $Title 'dotnet' (@('run', '--project', $Bench, '--no-build', '--') + $Command) $OnFailure
}

function New-ProofSteps {
    $listen = 'listen', $LayoutFile, '--board', $Board, '--port', $Port, '--output', $LogFile
    New-ProofStep 'Listen to the board' $listen {
        Stop-Flashing $StepFailed "$Board is flashed, but did not prove that it runs, for the reason above. $Unusable"
    }
    New-ProofStep 'Check its speed' @('check', $LayoutFile, '--board', $Board, '--costs', $LogFile) {
        Stop-Flashing $StepFailed ("$Board runs, but its log does not show it quick enough for this layout, " +
            "for the reason above. $Unusable")
    }
}

# Returns the name of the firmware that the board needs.
function Invoke-Configure {
    $step = New-ConfigureStep
    $output = Invoke-Step $step -Capture

    # "dotnet run" prints the build's warnings on the same stream.
    $firmware = if ($output -match '(?m)^\{.*"event":"configuration".*"firmware":"([^"]*)"') { $Matches[1] }
    if ($Firmwares -cnotcontains $firmware -or -not [IO.File]::Exists($ConfigurationFile)) {
        Write-Host $output
        Stop-Flashing $StepFailed "$($step.Title): the bench gave no configuration for a known firmware. $Untouched"
    }
    foreach ($line in $output -split '\r?\n' -match '^\{.*"event":"warning"') {
        Write-Warning (ConvertFrom-Json $line).text
    }
    $firmware
}

function Show-Plan {
    $steps = @(
        New-ConfigureStep
        New-BuildSteps '<firmware>'
        New-FetchStep
        if (-not $SkipRuntime) { New-RuntimeStep }
        New-CopyStep
        New-DeployStep (Get-ImagePath '<firmware>')
        New-ProofSteps
    )
    foreach ($step in $steps) { Write-Host "What if: $($step.Title): $($Tools[$step.Tool]) $($step.Arguments)" }
}

function Assert-Arguments {
    if (-not [IO.File]::Exists($LayoutFile)) { Stop-Flashing $BadInput "There is no layout file at $LayoutFile." }
    if ($LogFile -eq $LayoutFile -or [IO.Directory]::Exists($LogFile)) {
        Stop-Flashing $BadInput "-OutputLog must name a file other than the layout, and $LogFile does not."
    }
    if ($ProjectSystem -and -not (Test-ProjectSystem (Get-FullPath $ProjectSystem))) {
        Stop-Flashing $BadInput "-ProjectSystem must be the folder that holds NFProjectSystem.props, not $ProjectSystem."
    }
    if ($SkipRuntime -and ($EraseStorage -or $VersionIsChosen)) {
        Stop-Flashing $BadInput '-EraseStorage and -RuntimeVersion reinstall the runtime, so neither goes with -SkipRuntime.'
    }

    # For a target name of no platform that it knows, nanoff does nothing and exits with 0.
    if ($Target -cnotmatch '^ESP32\w*\z') {
        Stop-Flashing $BadInput "-Target must be an ESP32 image such as ESP32_REV0, not $Target."
    }
    if ($FullSpeedTargets -cnotcontains $Target) {
        Write-Warning ("$Target may run at 160 MHz, too slowly for the firmware's cycle. " +
            "$($FullSpeedTargets -join ' and ') run at 240 MHz.")
    }
}

$Target = $Target.ToUpperInvariant()
$VersionIsChosen = $PSBoundParameters.ContainsKey('RuntimeVersion') -and $RuntimeVersion
$LayoutFile = Get-FullPath $Layout
$LogName = ($Board -replace '[^\w-]', '_') + '.log'
$LogFile = if ($OutputLog) { Get-FullPath $OutputLog } else { Join-Checkout 'artifacts', 'logs', $LogName }
$Bench = Join-Checkout 'Bench', 'Cli'
$WorkFolder = [IO.Path]::Combine([IO.Path]::GetTempPath(), "wayside-flash-$([guid]::NewGuid().ToString('N'))")
$ConfigurationFile = [IO.Path]::Combine($WorkFolder, 'wayside.cfg')
$FileList = [IO.Path]::Combine($WorkFolder, 'files.json')

Assert-Arguments
$Tools = Resolve-Tools @(
    @{ Name = 'dotnet'; Path = Find-Program 'dotnet'; Cure = 'Install the .NET 10 SDK.' }
    Find-BuildTools
)

$action = if ($EraseStorage) { 'Erase, with its calibration, and flash' } else { 'Flash' }
if (-not $PSCmdlet.ShouldProcess("$Board on $Port", $action)) {
    if ($WhatIfPreference) { Show-Plan }
    exit 0
}

$null = [IO.Directory]::CreateDirectory($WorkFolder)
try {
    $firmware = Invoke-Configure
    Invoke-Build $firmware
    Invoke-Step (New-FetchStep)
    if (-not $SkipRuntime) {
        Invoke-Step (New-RuntimeStep)
        Start-Sleep -Seconds $BootSeconds
    }

    # The application goes last because only that step restarts the board, which then reads the new configuration.
    Copy-Configuration
    Invoke-Step (New-DeployStep (Get-ImagePath $firmware))
}
finally {
    [IO.Directory]::Delete($WorkFolder, $true)
}

foreach ($step in New-ProofSteps) { Invoke-Step $step }
Write-Host "Flashed $Board on $Port with $firmware. It runs, and is quick enough for this layout."
exit 0
