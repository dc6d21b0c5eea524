namespace Wayside.Bench.Tests.Flashing;

/// <summary>Shell scripts in place of the toolchain. Each records its arguments, then runs the file that holds its step's behaviour.</summary>
internal static class StandIns
{
    public static readonly string[] Tools = ["dotnet", "nuget", "msbuild"];

    public static readonly string[] Steps = ["configure", "build", "fetch", "runtime", "copy", "deploy", "listen", "check"];

    public static readonly string[] ProjectSystemSteps = ["configure", "restore", "msbuild", .. Steps[2..]];

    public const string Recorder = """
        #!/bin/sh
        case "${0##*/} $1 $2 $3 $4 $5 $6" in
            'dotnet run '*' -- configure '*) step=configure ;;
            'dotnet run '*' -- listen') step=listen ;;
            'dotnet run '*' -- check') step=check ;;
            'dotnet build '*) step=build ;;
            'nuget restore '*) step=restore ;;
            'msbuild '*) step=msbuild ;;
            'dotnet tool restore '*) step=fetch ;;
            'dotnet tool run nanoff -- --update '*) step=runtime; shift 4 ;;
            'dotnet tool run nanoff -- --filedeployment '*) step=copy; shift 4 ;;
            'dotnet tool run nanoff -- --nanodevice '*) step=deploy; shift 4 ;;
            *) step=unknown ;;
        esac
        { printf '%s\0' "$step" "$@"; echo; } >> "$RIG/calls"
        . "$RIG/steps/$step"
        """;

    public static string Configure(string firmware) => $$"""
        printf derived > "${10}"
        echo 'Program.cs(1,1): warning CS0000: printed by the build'
        echo '{"t":0,"event":"configuration","board":"east","firmware":"{{firmware}}","bytes":7}'
        """;

    public static string Succeeding(string step) => step switch
    {
        "configure" => Configure("Wayside.Firmware"),
        "build" => """
            /bin/mkdir -p artifacts/firmware
            : > "artifacts/firmware/${3#-p:Firmware=}.bin"
            """,
        "msbuild" => """
            for name in Wayside.Firmware OnBoard.Firmware; do
                /bin/mkdir -p "${1%/*}/$name/bin/Release"
                : > "${1%/*}/$name/bin/Release/$name.bin"
            done
            """,
        "copy" => """
            /bin/cp "$2" "$RIG/files.json"
            printf '%s\n' 'Deploying file wayside.cfg to I:\wayside.cfg...OK'
            """,
        _ => "exit 0",
    };
}
