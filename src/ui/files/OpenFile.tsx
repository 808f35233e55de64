import { FolderOpen } from 'lucide-react';
import { openFile } from '../../state/open-file';

export const FILE_INPUT_ID = 'open-file';

export function OpenFile() {
  return (
    <label className="button quiet compact" title="Open a problem or a plan, or drop it anywhere">
      <FolderOpen aria-hidden />
      <span className="button-label">Open file</span>
      <input
        id={FILE_INPUT_ID}
        type="file"
        aria-label="Open file"
        className="visually-hidden"
        onChange={({ target }) => {
          const file = target.files?.[0];
          if (file) void openFile(file);
          // Otherwise choosing the same file again would fire no event.
          target.value = '';
        }}
      />
    </label>
  );
}
