import { useEffect, useState } from 'react';
import { openFile } from '../../state/open-file';
import './files.css';

/** Opens a file dropped anywhere, unless a part of the page took the drop itself. */
export function DropZone() {
  const [over, setOver] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const options = { signal: listening.signal };
    const ours = (event: DragEvent) =>
      !event.defaultPrevented && Boolean(event.dataTransfer?.types.includes('Files'));
    const onOver = (event: DragEvent) => {
      setOver(ours(event));
      if (ours(event)) event.preventDefault();
    };
    const onDrop = (event: DragEvent) => {
      setOver(false);
      const file = ours(event) ? event.dataTransfer?.files[0] : undefined;
      if (!file) return;
      event.preventDefault();
      void openFile(file);
    };
    addEventListener('dragover', onOver, options);
    addEventListener('dragleave', (event) => event.relatedTarget === null && setOver(false), options);
    addEventListener('drop', onDrop, options);
    return () => listening.abort();
  }, []);
  return over ? <div className="drop-zone">Drop a problem or a plan to open it</div> : null;
}
