/** In a SCORM package, the assignment's link. Its address is that of a hosted Trimf, if the teacher had one. */
export const packagedLink = document.querySelector<HTMLMetaElement>('meta[name="trimf-assignment"]')?.content;
