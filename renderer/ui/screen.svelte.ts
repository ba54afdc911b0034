/** The Lab lies over whichever screen was showing. */
export const screen = $state({ showsLab: false });
