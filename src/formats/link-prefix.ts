// Apart from the codec, so that the app can look at its address without loading it.

export const LINK_PREFIX = '#share=';

/** Whether a fragment, such as `location.hash`, is a share link. */
export const isLink = (fragment: string) => fragment.startsWith(LINK_PREFIX);
