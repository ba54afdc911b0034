/** The Lab replaces whichever screen was showing, until it is closed. */
export const screen = $state({ showsLab: false });
