using System.CommandLine;

RootCommand root = new("Draws and checks the circuits of hardware/, and the kit's boards.");
return root.Parse(args).Invoke();
