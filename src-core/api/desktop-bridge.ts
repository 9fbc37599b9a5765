// What the desktop app's preload script gives the page, and the channels behind it.
import * as z from 'zod';

export const dialogRequestSchema = z.strictObject({
  mode: z.enum(['open', 'folder', 'save']),
  title: z.string(),
  /** Extensions have no dot; `*` stands for every file. */
  filters: z
    .array(z.strictObject({ name: z.string(), extensions: z.array(z.string()).readonly() }))
    .readonly()
    .optional(),
  multiple: z.boolean().optional(),
  /** The folder to show first. By default, the one last chosen from. */
  startIn: z.string().optional(),
  defaultName: z.string().optional(),
});
export type DialogRequest = z.infer<typeof dialogRequestSchema>;

export interface DesktopBridge {
  /** One message for the dispatcher, and its answer. */
  send(text: string): Promise<string>;
  onEvent(listener: (text: string) => void): void;
  /** Takes a `DialogRequest` as JSON text. No paths means that the user cancelled. */
  showDialog(request: string): Promise<string[]>;
  pathsOfDropped(files: File[]): Promise<string[]>;
}
