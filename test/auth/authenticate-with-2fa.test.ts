import { expect } from 'expect';
import { Secret } from 'otpauth';
import { AuthenticateWith2FA, StagecueError, UsageError } from '../../src/index.js';

// RFC 6238, appendix B.
const SEEDS = { SHA1: 20, SHA256: 32, SHA512: 64 };
const VECTORS = [
  [59, '94287082', '46119246', '90693936'],
  [1111111109, '07081804', '68084774', '25091201'],
  [1111111111, '14050471', '67062674', '99943326'],
  [1234567890, '89005924', '91819424', '93441116'],
  [2000000000, '69279037', '90698825', '38618901'],
  [20000000000, '65353130', '77737706', '47863826'],
];

describe('AuthenticateWith2FA', () => {
  Object.entries(SEEDS).forEach(([algorithm, length], column) => {
    it(`gives the codes of RFC 6238 for ${algorithm}`, () => {
      const key = Secret.fromLatin1('1234567890'.repeat(7).slice(0, length)).base32;
      const authenticator = AuthenticateWith2FA.usingKey(key, { digits: 8, algorithm });
      expect(VECTORS.map(([seconds]) => authenticator.tokenAt(seconds * 1000))).toEqual(
        VECTORS.map((row) => row[column + 1]),
      );
    });
  });

  it('takes a key as sites print it, and keeps it secret', () => {
    expect(AuthenticateWith2FA.usingKey('gezd gnbv gy3t qojq gezd gnbv gy3t qojq').tokenAt(59_000)).toBe('287082');
    expect(new StagecueError('key GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ').message).toBe('key [CENSORED]');
  });

  it('refuses a bad key without showing it', () => {
    expect(() => AuthenticateWith2FA.usingKey('not base32!')).toThrow(
      new UsageError('AuthenticateWith2FA.usingKey() needs a base32 key: the letters A to Z and the digits 2 to 7.'),
    );
  });
});
