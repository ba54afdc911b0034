export const CHANNELS = {
  solve: 'gaps:solve',
  progress: 'gaps:progress',
  stop: 'gaps:stop',
  saveFile: 'gaps:save-file',
};
