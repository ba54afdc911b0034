import { defineJob } from './cli-job';
import { DEADLINES_OPTION, STREET_OPTIONS, streetSources } from './shared-options';

export const ploughing = defineJob({
  usage: [
    '--service ploughing --map FILE --roads CLASSES --depot LAT,LON',
    '--service ploughing [--map FILE] --streets FILE --depot LAT,LON',
  ],
  options: { ...STREET_OPTIONS, ...DEADLINES_OPTION },
  sources: streetSources,

  withOptions(project, given) {
    const deadlinesS = given.get('deadlines');
    return {
      ...project,
      jobSettings: { ...project.jobSettings, ...(deadlinesS && { deadlinesS }) },
    };
  },
});
