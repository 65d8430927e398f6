import { defineLanguage } from 'sdkpress/pack';
import { type HooksView, hooksView, type View as Sdk } from 'sdkpress/typescript';

export type View = HooksView;

export default defineLanguage<object, View, Sdk>({ prepare: ({ base }) => hooksView(base, 'swr') });
