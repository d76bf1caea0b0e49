export const SUM_FORMAT = 'sqpo-playground-sum';
export const SUM_VERSION = 1;
