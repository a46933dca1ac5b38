const PATHS = {
  play: "M5 3l8 5-8 5z",
  pause: "M4.5 3.5h2v9h-2zM9.5 3.5h2v9h-2z",
  step: "M3.5 4l6 4-6 4zM12.5 3.5v9",
  back: "M12.5 4l-6 4 6 4zM3.5 3.5v9",
  stop: "M4.5 4.5h7v7h-7z",
};

export function Icon({ name }: { name: keyof typeof PATHS }) {
  return (
    <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
