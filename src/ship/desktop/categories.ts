import { closest } from "fastest-levenshtein";

/** The names that the Desktop Menu Specification registers, less those that it reserves. */
const REGISTERED = `AudioVideo Audio Video Development Education Game Graphics Network Office Science Settings System
  Utility 2DGraphics 3DGraphics Accessibility ActionGame Adult AdventureGame Amusement ArcadeGame Archiving Art
  ArtificialIntelligence Astronomy AudioVideoEditing Biology BlocksGame BoardGame Building Calculator Calendar CardGame
  Chart Chat Chemistry Clock Compression ComputerScience ConsoleOnly Construction ContactManagement Core
  DataVisualization Database Debugger DesktopSettings Dialup Dictionary DiscBurning Documentation Economy Electricity
  Electronics Email Emulator Engineering Feed FileManager FileTools FileTransfer Filesystem Finance FlowChart GNOME GTK
  GUIDesigner Geography Geology Geoscience HamRadio HardwareSettings History Humanities IDE IRCClient ImageProcessing
  InstantMessaging Java KDE KidsGame Languages Literature LogicGame Maps Math MedicalSoftware Midi Mixer Monitor Motif
  Music News NumericalAnalysis OCR P2P PDA PackageManager ParallelComputing Photography Physics Player Presentation
  Printing Profiling ProjectManagement Publishing Qt RasterGraphics Recorder RemoteAccess RevisionControl Robotics
  RolePlaying Scanning Security Sequencer Shooter Simulation Spirituality Sports SportsGame Spreadsheet StrategyGame TV
  Telephony TelephonyTools TerminalEmulator TextEditor TextTools Translation Tuner VectorGraphics VideoConference Viewer
  WebBrowser WebDevelopment WordProcessor XFCE`;

export function checkCategories(categories: readonly string[], fault: (index: number, reason: string) => Error): void {
  const registered = REGISTERED.split(/\s+/);
  categories.forEach((name, index) => {
    if (registered.includes(name) || /^X-[A-Za-z\d-]+$/.test(name)) return;
    const advice = `Did you mean "${closest(name, registered)}"? One of your own starts with "X-".`;
    throw fault(index, `has ${JSON.stringify(name)}, which desktops do not know. ${advice}`);
  });
}

/** With what the specification wants beside them. An app with none would be in no menu. */
export function completeCategories(categories: readonly string[]): string[] {
  const isMedia = categories.includes("Audio") || categories.includes("Video");
  return categories.length === 0 ? ["Utility"] : [...new Set([...(isMedia ? ["AudioVideo"] : []), ...categories])];
}
