//go:build servers

package integration

import (
	"context"
	"testing"

	"github.com/redis/go-redis/v9"
	compat "github.com/decimal/decimal/compat/decimal"
	"github.com/decimal/decimal/dec128"
	shopspring "github.com/shopspring/decimal"
)

const redisKey = "dec128_test"

func openRedis(t *testing.T) *redis.Client {
	options, err := redis.ParseURL(dsn(t, "REDIS_URL"))
	check(t, err)
	client := redis.NewClient(options)
	t.Cleanup(func() {
		client.Del(context.Background(), redisKey)
		client.Close()
	})
	return client
}

func TestRedisHashes(t *testing.T) {
	client, ctx := openRedis(t), t.Context()
	type hash struct {
		Plain    dec128.Decimal     `redis:"plain"`
		Null     dec128.NullDecimal `redis:"null"`
		Present  dec128.NullDecimal `redis:"present"`
		Bare     dec128.Number      `redis:"bare"`
		Loose    dec128.Rounded     `redis:"loose"`
		BareNull dec128.NullNumber  `redis:"bareNull"`
	}
	for _, d := range samples() {
		var read hash
		check(t, client.HSet(ctx, redisKey, hash(documentOf(d))).Err())
		check(t, client.HGetAll(ctx, redisKey).Scan(&read))
		if document(read) != documentOf(d) {
			t.Fatalf("stored %v and read %v", d, read)
		}

		var migrated struct {
			Own    compat.Decimal     `redis:"own"`
			Theirs compat.NullDecimal `redis:"theirs"`
		}
		check(t, client.HSet(ctx, redisKey, "own", compat.FromDec128(d), "theirs", shopspring.RequireFromString(d.String())).Err())
		check(t, client.HGetAll(ctx, redisKey).Scan(&migrated))
		if migrated.Own != compat.FromDec128(d) || migrated.Theirs != compat.NewNullDecimal(compat.FromDec128(d)) {
			t.Fatalf("stored %v and read %v", d, migrated)
		}
	}
	for text, want := range map[string]string{"19.90": "19.90", "1234567890123.45": "1234567890123.45", "": "!syntax or missing", "free": "!syntax"} {
		check(t, client.HSet(ctx, redisKey, "v", text).Err())
		checkDecoding(t, text, want, client.HMGet(ctx, redisKey, "v").Scan)
	}
}

// For a string, go-redis looks for no hook.
func TestRedisStrings(t *testing.T) {
	client, ctx := openRedis(t), t.Context()
	var read dec128.Decimal
	check(t, client.Set(ctx, redisKey, dec("-19.90"), 0).Err())
	if err := client.Get(ctx, redisKey).Scan(&read); read != dec("-19.90") {
		t.Errorf("read %v, %v", read, err)
	}

	check(t, client.Set(ctx, redisKey, "2.50", 0).Err())
	if err := client.Get(ctx, redisKey).Scan(&read); err == nil {
		t.Errorf("Scan now reads text, as %v, and the docs should say so", read)
	}
	if err := read.ScanRedis(client.Get(ctx, redisKey).Val()); read != dec("2.50") {
		t.Errorf("read %v, %v", read, err)
	}
}
