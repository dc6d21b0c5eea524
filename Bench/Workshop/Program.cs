using System.CommandLine;
using Wayside.Bench.Workshop.Boards;
using Wayside.Bench.Workshop.Drawing;
using Wayside.Bench.Workshop.Failures;

RootCommand root = new("Draws and checks the circuits of hardware/, and the kit's boards.");
root.Add(DrawCommand.Create());
root.Add(BoardCommands.Boards());
root.Add(BoardCommands.Fabricate());
root.Add(FailuresCommand.Create());
return root.Parse(args).Invoke();
