import {
  type AbstractValue,
  object,
  type ObjectValue,
  partial,
  promise,
  result,
  returning,
} from '../../model/abstract-values.js';
import { shapeOf } from '../../model/shapes.js';
import { type Library, sameExports } from './library.js';

/** A method whose result holds `error`, or else the objects at `valueKeys`. */
function giving(...valueKeys: string[]): AbstractValue {
  const values = Object.fromEntries(valueKeys.map((key) => [key, 'value'] as const));
  return returning(promise(result({ ...shapeOf({ ...values, error: 'error' }), emptyError: 'undefined' })));
}

const elements = object({ submit: giving() });

const client: ObjectValue = {
  ...object({
    handleCardAction: giving('paymentIntent'),
    retrievePaymentIntent: giving('paymentIntent'),
    retrieveSetupIntent: giving('setupIntent'),
    handleNextAction: giving('paymentIntent', 'setupIntent'),
    createPaymentMethod: giving('paymentMethod'),
    createConfirmationToken: giving('confirmationToken'),
    createToken: giving('token'),
    createRadarSession: giving('radarSession'),
    createEphemeralKeyNonce: giving('nonce'),
    verifyIdentity: giving('verificationSession'),
    collectFinancialConnectionsAccounts: giving('financialConnectionsSession'),
    collectBankAccountToken: giving('financialConnectionsSession', 'token'),
    // Only older versions have it.
    redirectToCheckout: giving(),
    elements: returning(elements),
  }),
  memberPatterns: [
    [/^(?:confirm|verify|collect)\w*Payment$/, giving('paymentIntent')],
    [/^(?:confirm|verify|collect)\w*Setup$/, giving('setupIntent')],
  ],
};

// Each of these is null until the script has loaded.
export const stripe: Library = {
  ...sameExports('@stripe/stripe-js @stripe/stripe-js/pure', {
    loadStripe: returning(promise(partial(client))),
    'type Stripe': client,
    'type StripeElements': elements,
  }),
  '@stripe/react-stripe-js': {
    useStripe: returning(partial(client)),
    useElements: returning(partial(elements)),
  },
};
