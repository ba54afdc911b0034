/** The plan that the plan on show is being compared with, if any. */
export const compareDialog = $state<{ planId: string | null }>({ planId: null });
