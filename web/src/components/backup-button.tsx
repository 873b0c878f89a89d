import { useState } from "preact/hooks";
import { lazy } from "./lazy.tsx";

const BackupDialog = lazy(async () => (await import("../dialogs/backup.tsx")).BackupDialog);

export function BackupButton({ label, class: kind }: { label: string; class?: string }) {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button type="button" class={kind} onClick={() => setOpen(true)}>
        {label}
      </button>
      {isOpen && <BackupDialog onClose={() => setOpen(false)} />}
    </>
  );
}
