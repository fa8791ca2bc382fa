import { defineStore } from 'pinia';
import { shallowRef } from 'vue';

/** The file that was last dropped or chosen for checking. */
export const useVerifying = defineStore('verifying', () => ({ file: shallowRef<File>() }));

export const isPdf = ({ name, type }: File) => type === 'application/pdf' || /\.pdf$/i.test(name);
