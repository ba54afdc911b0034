import { z } from '../base/zod';

export const lat = z.number().min(-90).max(90);
export const lon = z.number().min(-180).max(180);
export const lonLatSchema = z.tuple([lon, lat]);
export const lineSchema = z.array(lonLatSchema).min(2);
