import { Scalar, VerifyingKey } from 'doubleodd/jq255e';

addEventListener('message', ({ data: [bytes, data, signature] }) => {
  const key = VerifyingKey.fromBytes(bytes);
  postMessage([key.verify(data, signature), key.verify(Scalar.random().toBytes(), signature)]);
});
