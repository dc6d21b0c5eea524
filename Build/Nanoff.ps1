# Part of flash.ps1: the steps that nanoff does. dotnet-tools.json, in this folder, pins its version.

$ConfigurationOnBoard = 'I:\wayside.cfg'

$NanoffAdvice = @{
    2000 = 'The runtime did not answer. ' +
        'Reset the board and try again, with a larger -BootSeconds or without -SkipRuntime.'
    2001 = 'The runtime did not describe itself. Reset the board and try again, without -SkipRuntime.'
    2002 = 'The runtime refused the operation or stopped answering. Reset the board and try again, without -SkipRuntime.'
    2003 = 'The file transfer broke off. Check the cable and try again.'
    4000 = 'The boot loader did not answer, or the link broke. Hold BOOT while nanoff connects, or try -Baud 115200.'
    4001 = 'There is no runtime for a flash chip of this size.'
    4002 = 'The flash could not be erased. Check the power supply.'
    4003 = 'The flash could not be written. Check the cable and the power supply, or try -Baud 115200.'
    4004 = 'The flash could not be read. Check the cable, or try -Baud 115200.'
    4005 = 'The port could not be opened. Check -Port, and close any serial monitor. ' +
        'On Linux, join the group that owns the port.'
    6000 = 'The port is absent or busy. Check -Port, and close any serial monitor.'
    6001 = 'nanoff was given no port. Check -Port.'
    6002 = 'Another nanoFramework tool holds the port. Close Visual Studio or VS Code.'
    9000 = 'nanoff did not accept its arguments. Check -Port, and that Build/dotnet-tools.json still names a version 2.'
    9005 = 'No such runtime is published. Check -Target and -RuntimeVersion: docs/getting-started/flashing.md says which versions fit.'
    9006 = 'nanoff could not create its download folder. Check the space and permissions in your home folder.'
    9007 = 'The runtime could not be downloaded. Check the network, or use -SkipRuntime if the board already has it.'
    # This one is the .NET host's own code, 0x80008096, for a runtime that is not installed.
    -2147450730 = 'nanoff needs the .NET runtime named above. Install it, or set DOTNET_ROLL_FORWARD=Major.'
}

function Stop-AfterNanoff($Step, [int] $ExitCode) {
    $message = "$($Step.Title): nanoff failed with exit code $ExitCode."

    # Unix keeps only the low eight bits of an exit code.
    foreach ($code in $NanoffAdvice.Keys) {
        if ($ExitCode -eq $code -or (-not $OnWindows -and $ExitCode -eq ($code -band 255))) {
            if ($code -gt 0) { $message += " That is error E$code." }
            $message += " $($NanoffAdvice[$code])"
        }
    }
    Stop-Flashing $StepFailed "$message $Unusable"
}

# dotnet takes the manifest of the folder in which it runs, so a nanoff installed elsewhere is never used.
function New-ToolStep([string] $Title, [string[]] $Arguments, [scriptblock] $OnFailure) {
    $step = New-Step $Title 'dotnet' (@('tool') + $Arguments) $OnFailure
    $step.Folder = Join-Checkout 'Build'
    $step
}

function New-FetchStep {
    New-ToolStep 'Fetch nanoff' 'restore' {
        param($Step, $Code)
        Stop-Flashing $ToolMissing "$(Format-Failure $Step $Code) The first flash needs the network. $Untouched"
    }
}

# Without the last option nanoff advises an update, to a version that may not take these arguments.
function New-NanoffStep([string] $Title, [string[]] $Arguments) {
    $command = @('run', 'nanoff', '--') + $Arguments + '--suppressnanoffversioncheck'
    New-ToolStep $Title $command ${function:Stop-AfterNanoff}
}

# Left to choose the target, nanoff gives a revision 3 chip an image that runs at 160 MHz.
function New-RuntimeStep {
    $arguments = '--update', '--target', $Target, '--serialport', $Port
    if ($RuntimeVersion) { $arguments += '--fwversion', $RuntimeVersion }
    if ($Baud) { $arguments += '--baud', $Baud }
    if ($EraseStorage) { $arguments += '--masserase' }
    New-NanoffStep 'Install the runtime' $arguments
}

# A call of its own, because nanoff ignores --filedeployment beside --nanodevice.
function New-CopyStep {
    New-NanoffStep 'Copy the configuration' @('--filedeployment', $FileList)
}

# With --nanodevice the runtime supplies the address. Without it nanoff writes to 0x1B0000, inside the runtime.
function New-DeployStep([string] $Image) {
    New-NanoffStep 'Deploy the application' @('--nanodevice', '--deploy', '--serialport', $Port, '--image', $Image)
}

function Copy-Configuration {
    # An entry with no source deletes. Some runtimes write over an old file without shortening it first.
    $delete = @{ DestinationFilePath = $ConfigurationOnBoard }
    $write = @{ SourceFilePath = $ConfigurationFile; DestinationFilePath = $ConfigurationOnBoard }
    [IO.File]::WriteAllText($FileList, (ConvertTo-Json -Depth 3 @{ SerialPort = $Port; Files = @($delete, $write) }))
    $step = New-CopyStep
    $output = Invoke-Step $step -Capture
    Write-Host $output

    # nanoff exits with 0 even when the board refuses the file.
    if (-not "$output".Contains(" to $ConfigurationOnBoard...OK")) {
        Stop-Flashing $StepFailed ("$($step.Title): nanoff did not confirm that $ConfigurationOnBoard was written. " +
            'Try again without -SkipRuntime and -RuntimeVersion: an older runtime cannot take files from this nanoff. ' +
            "If the drive is full or damaged, use -EraseStorage. $Unusable")
    }
}
