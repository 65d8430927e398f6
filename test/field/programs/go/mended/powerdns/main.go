package main

import (
	"context"
	"strings"

	"example.test/app/powerdns/sdk"
	. "example.test/app/steps"
)

func main() {
	ctx := context.Background()
	api := sdk.NewClient(sdk.WithBaseURL(BaseURL), sdk.WithAuth("APIKeyHeader", sdk.KeyAuth(Secret)))

	Step("create zone", func() {
		body := sdk.Zone{Name: sdk.Ptr("shop.test."), Kind: sdk.Ptr(sdk.ZoneKindNative)}
		made := Must(api.Zones.CreateZone(ctx, sdk.CreateZoneParams{ServerID: "localhost", Body: body}))
		Same(made.Rrsets[0].Type, "SOA")
	})

	Step("export zone", func() {
		export := Must(api.Zones.AxfrExportZone(ctx, sdk.AxfrExportZoneParams{ServerID: "localhost", ZoneID: "shop.test."}))
		Same(strings.Contains(*export.Zone, "\tSOA\t"), true)
	})
}
