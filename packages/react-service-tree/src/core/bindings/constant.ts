/** A plain argument in a dependency list, made by `constant`. */
export interface Constant<T = unknown> {
  readonly '~service': T;
  readonly constant: T;
}

/**
 * Passes a plain value among the dependencies. The service is rebuilt when it changes, by `Object.is`.
 *
 * @example provideClass(Editor, [Api, constant(documentId)])
 */
export const constant = <T>(value: T): Constant<T> => ({ constant: value }) as Constant<T>;

export const isConstant = (given: unknown): given is Constant =>
  typeof given === 'object' && given !== null && 'constant' in given;
