import { type RouterContextProvider, redirect } from 'react-router';
import { service } from './request';
import { CurrentUser } from './services';

/** Reads a form, and refuses it if another tab has signed someone else in since its page was rendered. */
export async function formOfThisVisit(
  context: Readonly<RouterContextProvider>,
  request: Request,
): Promise<FormData> {
  const user = await service(context, CurrentUser);
  const form = await request.formData();
  if (form.get('visit') !== user.visit) throw redirect('/refused');
  return form;
}
