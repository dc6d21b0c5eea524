# Part of flash.ps1: builds the image with the .NET SDK or, given -ProjectSystem, as an editor does.

function Find-InVisualStudio([string] $Pattern) {
    if (-not $OnWindows) { return }
    $vswhere = "${env:ProgramFiles(x86)}\Microsoft Visual Studio\Installer\vswhere.exe"
    if ([IO.File]::Exists($vswhere)) {
        @(& $vswhere -products '*' -prerelease -sort -requires Microsoft.Component.MSBuild -find $Pattern) |
            Select-Object -First 1
    }
}

function Find-MSBuild {
    # Visual Studio's comes first because the one on a Windows PATH is often the old .NET Framework's.
    $found = Find-InVisualStudio 'MSBuild\**\Bin\amd64\MSBuild.exe'
    if (-not $found) { $found = Find-InVisualStudio 'MSBuild\**\Bin\MSBuild.exe' }
    if ($found) { $found } else { Find-Program 'msbuild' }
}

function Test-ProjectSystem([string] $Folder) {
    [IO.File]::Exists([IO.Path]::Combine($Folder, 'NFProjectSystem.props'))
}

# MSBuild splits a property at commas and semicolons, and expands some other characters.
function ConvertTo-MSBuildFolder([string] $Folder) {
    $path = $Folder.Replace([IO.Path]::DirectorySeparatorChar, [char] '/').TrimEnd('/') + '/'
    [regex]::Replace($path, '[%;,$@''"*?]', { param($match) '%{0:X2}' -f [int] $match.Value[0] })
}

function Find-BuildTools {
    if (-not $ProjectSystem) { return }
    if ($OnWindows) {
        $nugetCure = 'Install it with "winget install Microsoft.NuGet".'
        $msbuildCure = 'Install Visual Studio or its Build Tools, with the .NET desktop workload.'
    }
    else {
        $nugetCure = 'Install the NuGet command line: "brew install nuget" or "sudo apt install nuget".'
        $msbuildCure = 'Install mono-complete and msbuild from the Mono Project. Most distributions have no msbuild.'
    }
    @{ Name = 'nuget'; Path = Find-Program 'nuget'; Cure = "$nugetCure Or leave out -ProjectSystem." }
    @{ Name = 'msbuild'; Path = Find-MSBuild; Cure = "$msbuildCure Or leave out -ProjectSystem." }
}

function Get-ImagePath([string] $Firmware) {
    if ($ProjectSystem) { Join-Checkout $Firmware, 'bin', 'Release', "$Firmware.bin" }
    else { Join-Checkout 'artifacts', 'firmware', "$Firmware.bin" }
}

function New-ProjectSystemSteps {
    $solution = Join-Checkout 'Firmware.sln'
    $restore = 'restore', $solution, '-PackagesDirectory', (Join-Checkout 'packages'), '-NonInteractive'
    if ($OnWindows) { $restore += '-MSBuildPath', ($Tools.msbuild -replace '\\[^\\]*\z') }
    New-Step 'Restore the packages' 'nuget' $restore
    New-Step 'Build the firmware' 'msbuild' @(
        $solution, '-p:Configuration=Release', '-p:Platform=Any CPU',
        "-p:NanoFrameworkProjectSystemPath=$(ConvertTo-MSBuildFolder (Get-FullPath $ProjectSystem))",
        '-p:NFMDP_PE_Verbose=false', '-p:NFMDP_PE_VerboseMinimize=false', '-p:UseSharedCompilation=false',
        '-verbosity:minimal')
}

function New-BuildSteps([string] $Firmware) {
    if ($ProjectSystem) { return New-ProjectSystemSteps }
    New-Step 'Build the firmware' 'dotnet' @('build', (Join-Checkout 'Build', 'Image.proj'), "-p:Firmware=$Firmware")
}

function Invoke-Build([string] $Firmware) {
    # An image left by an earlier build must never pass for this build's.
    $image = Get-ImagePath $Firmware
    if ([IO.File]::Exists($image)) { [IO.File]::Delete($image) }
    foreach ($step in New-BuildSteps $Firmware) { Invoke-Step $step }
    if (-not [IO.File]::Exists($image)) {
        $cure = if ($ProjectSystem) { 'Update the nanoFramework extension. ' }
        Stop-Flashing $StepFailed "Build the firmware: the build did not produce $image. $cure$Untouched"
    }
}
